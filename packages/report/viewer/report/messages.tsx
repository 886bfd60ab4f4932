import type { Summary } from "@tulipa-ts/model";
import type { JSX } from "preact";
import { counted } from "../format.ts";
import { STATUS } from "../system/outcome.ts";

/** Messages quote names in backticks. */
function Message({ text }: { readonly text: string }): JSX.Element {
  return <li>{text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? <strong>{part}</strong> : part))}</li>;
}

const MESSAGES_SHOWN = 3;

function Messages({ texts }: { readonly texts: readonly string[] }): JSX.Element {
  const messages = texts.map((text) => <Message text={text} />);
  return (
    <>
      <ul>{messages.slice(0, MESSAGES_SHOWN)}</ul>
      {texts.length > MESSAGES_SHOWN && (
        <details>
          <summary>{texts.length - MESSAGES_SHOWN} more</summary>
          <ul>{messages.slice(MESSAGES_SHOWN)}</ul>
        </details>
      )}
    </>
  );
}

export function Explanation({ summary }: { readonly summary: Summary }): JSX.Element | null {
  if (summary.explanation.length === 0) return null;
  return (
    <section class="notice bad" aria-label="Explanation">
      <h2>Why the model is {STATUS[summary.status].toLowerCase()}</h2>
      <Messages texts={summary.explanation.map(({ message }) => message)} />
    </section>
  );
}

export function Warnings({ warnings }: { readonly warnings: readonly string[] }): JSX.Element | null {
  if (warnings.length === 0) return null;
  return (
    <section class="notice" aria-label="Warnings">
      <h2>{counted(warnings.length, "warning")} that may change the result</h2>
      <Messages texts={warnings} />
    </section>
  );
}

export function Notes({ notes }: { readonly notes: readonly string[] }): JSX.Element | null {
  if (notes.length === 0) return null;
  return (
    <details class="notes" aria-label="Notes">
      <summary>{counted(notes.length, "note")} that cannot change the result</summary>
      <ul>
        {notes.map((text) => (
          <Message text={text} />
        ))}
      </ul>
    </details>
  );
}
