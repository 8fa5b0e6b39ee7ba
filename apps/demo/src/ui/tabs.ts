import { html, type TemplateResult } from 'lit';

/** A list of tabs for the element with the id `panel`. The arrows, Home and End move along it. */
export function tabs(
  titles: readonly string[],
  chosen: number,
  onChoose: (at: number) => void,
): TemplateResult {
  const onKey = (event: KeyboardEvent): void => {
    const { length } = titles;
    const moves = {
      ArrowLeft: chosen + length - 1,
      ArrowRight: chosen + 1,
      Home: 0,
      End: length - 1,
    };
    if (!Object.hasOwn(moves, event.key)) return;
    event.preventDefault();
    const at = moves[event.key as keyof typeof moves] % length;
    ((event.currentTarget as Element).children[at] as HTMLElement).focus();
    onChoose(at);
  };
  return html`<div role="tablist" aria-label="Views" @keydown=${onKey}>
    ${titles.map(
      (title, at) =>
        html`<button
          role="tab"
          aria-controls="panel"
          aria-selected=${at === chosen}
          tabindex=${at === chosen ? 0 : -1}
          @click=${() => onChoose(at)}
        >
          ${title}
        </button>`,
    )}
  </div>`;
}
