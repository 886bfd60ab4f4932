import { parseCase } from "@tulipa-ts/io";
import { formatFault } from "@tulipa-ts/model";
import { pypsa } from "../src/index.ts";

export const town = {
  "snapshots.csv": ",snapshot,objective,stores,generators\n0,2031-01-01 00:00:00,2,2,2\n1,2031-01-01 02:00:00,2,2,2\n",
  "buses.csv": "name,x,y\ntown,5,52\nport,4,52\n",
  "loads.csv": "name,bus\ntown,town\n",
  "loads-p_set.csv": ",town\n0,40\n1,70\n",
  "generators.csv": "name,bus,carrier,p_nom,marginal_cost\ngas,port,gas,100,60\n",
  "lines.csv": "name,bus0,bus1,x,s_nom\ncable,port,town,10,80\n",
};

export async function read(files) {
  const given = Object.entries(files).flatMap(([name, content]) =>
    content === undefined
      ? []
      : { name, bytes: typeof content === "string" ? new TextEncoder().encode(content) : content },
  );
  const { tables, faults } = await parseCase(given, {}, [pypsa]);
  const messages = (severity) =>
    faults
      .filter((fault) => fault.severity === severity)
      .map(formatFault)
      .join("\n");
  return { tables, errors: messages("error"), warnings: messages("warning") };
}
