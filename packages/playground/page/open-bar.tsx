import type { JSX } from "preact";
import type { ListedExample } from "../src/listing.ts";
import type { Upload } from "./case/case.ts";
import { fromExample, fromPicker } from "./case/uploads.ts";

interface Props {
  readonly examples: readonly ListedExample[];
  readonly onOpen: (upload: Promise<Upload>) => void;
}

export function OpenBar({ examples, onOpen }: Props): JSX.Element {
  return (
    <header class="bar">
      <h1>Tulipa playground</h1>
      <p class="quiet grow">Drop a case, a table or a PyPSA network here. Nothing leaves this browser.</p>
      {examples.length > 0 && (
        <fieldset class="group" aria-label="Examples">
          <span class="quiet">Examples</span>
          {examples.map((example) => (
            <button type="button" title={example.description} onClick={() => onOpen(fromExample(example))}>
              {example.name}
            </button>
          ))}
        </fieldset>
      )}
      <div class="group">
        <Picker label="Open a folder" folder onOpen={onOpen} />
        <Picker label="Open a zip, workbook or tables" onOpen={onOpen} />
      </div>
    </header>
  );
}

function Picker({ label, folder, onOpen }: Pick<Props, "onOpen"> & { label: string; folder?: boolean }): JSX.Element {
  const onChange = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    if (input.files?.length) onOpen(fromPicker([...input.files]));
    // Or choosing the same files again, after mending them, would be no change.
    input.value = "";
  };
  return (
    <label class="picker">
      {label}
      <input type="file" multiple {...(folder && { webkitdirectory: true })} onChange={onChange} />
    </label>
  );
}
