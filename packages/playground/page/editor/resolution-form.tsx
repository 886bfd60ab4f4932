import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { resolutionTargets, setResolution } from "../case/resolution.ts";
import type { EditorProps } from "./props.ts";

export function ResolutionForm(props: EditorProps & { readonly onShow: (table: string) => void }): JSX.Element | null {
  const { current, edit, onShow } = props;
  const targets = useMemo(() => resolutionTargets(current.tables), [current]);
  if (targets.length === 0) return null;
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const fields = new FormData(event.currentTarget as HTMLFormElement);
    const target = targets[Number(fields.get("target"))];
    edit((latest) => setResolution(latest, target, Number(fields.get("timesteps"))));
    onShow(target.table);
  };
  return (
    <form class="group" onSubmit={onSubmit}>
      <label>
        Resolution of{" "}
        <select name="target">
          {targets.map(({ label }, index) => (
            <option value={index}>{label}</option>
          ))}
        </select>
      </label>
      <label>
        Timesteps in a block <input name="timesteps" type="number" min="1" step="1" defaultValue="2" required />
      </label>
      <button type="submit">Set resolution</button>
    </form>
  );
}
