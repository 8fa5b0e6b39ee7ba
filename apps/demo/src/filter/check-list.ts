import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { counted, whole } from '../ui/format.js';
import { FacetElement } from './facet-element.js';
import type { ListFacet, Value } from './facets.js';
import type { Ticks } from './selection.js';

/** The values that are shown unasked. A search finds the rest. */
const COMMONEST = 10;
/** Spaces and line breaks that only quotes and escapes would show. */
const UNSEEN = /^\s|\s$|\p{Cc}/u;

function labelOf(value: Value): string {
  if (value === undefined) return 'Rarer values';
  if (value === null) return 'Empty';
  if (value === '') return 'No characters';
  return UNSEEN.test(String(value)) ? JSON.stringify(value) : String(value);
}

/** A column's values as checkboxes, each with the rows that ticking it would add. */
class CheckList extends FacetElement<ListFacet, Ticks> {
  #search = '';

  protected override render(): TemplateResult {
    const { facet, choice, estimates, truths } = this.shown;
    const places = this.#places();
    const longest = Math.max(1, ...places.map((at) => estimates[at].count));
    // A smaller budget may list fewer values.
    const unlisted = Array.from(choice ?? []).filter((value) => !facet.values.includes(value));
    return html`${this.header(choice ? `${whole(choice.size)} ticked` : '')}
      <table aria-label=${facet.name}>
        <tr>
          <td>
            ${facet.values.length > COMMONEST || this.#search ? this.#searchField() : nothing}
          </td>
          <th scope="col">Estimate</th>
          ${truths ? html`<th scope="col" class="truth">True</th>` : nothing}
        </tr>
        ${repeat(
          places,
          (at) => facet.values[at],
          (at) => this.#row(at, longest),
        )}
      </table>
      ${places.length === 0 ? html`<p class="note">The summary lists no such value.</p>` : nothing}
      ${unlisted.map((value) => html`<p class="note">Ticked, but too rare to list: ${labelOf(value)}</p>`)}`;
  }

  /** The commonest values that the search finds, and any that are ticked or stand for a group. */
  #places(): number[] {
    const { facet, choice } = this.shown;
    const sought = this.#search.toLowerCase();
    let room = COMMONEST;
    return facet.values.flatMap((value, at) => {
      const isFound = room > 0 && labelOf(value).toLowerCase().includes(sought);
      if (isFound) room--;
      const isGroup = value === null || value === undefined;
      return isFound || choice?.has(value) || (isGroup && !sought) ? [at] : [];
    });
  }

  #searchField(): TemplateResult {
    const { name, values } = this.shown.facet;
    const onInput = ({ target }: Event): void => {
      this.#search = (target as HTMLInputElement).value;
      this.requestUpdate();
    };
    return html`<input
      type="search"
      aria-label="Search ${name}"
      placeholder="Search ${counted(values.length, 'value')}"
      @input=${onInput}
    />`;
  }

  #row(at: number, longest: number): TemplateResult {
    const { facet, choice, estimates, truths, onChoose } = this.shown;
    const value = facet.values[at];
    const { count, low, high } = estimates[at];
    const toggle = (): void => {
      const ticks = new Set(choice);
      if (!ticks.delete(value)) ticks.add(value);
      onChoose(ticks);
    };
    return html`<tr>
      <th scope="row">
        <label class=${typeof value === 'boolean' || value ? '' : 'group'}>
          <span class="bar" style="width: ${(100 * count) / longest}%"></span>
          <input
            type="checkbox"
            ?disabled=${value === undefined}
            .checked=${live(choice?.has(value) ?? false)}
            @change=${toggle}
          />
          <span title=${labelOf(value)}>${labelOf(value)}</span>
        </label>
      </th>
      <td title="Certainly ${whole(low)} to ${whole(high)}">
        ${low < high ? '≈' : ''}${whole(count)}
      </td>
      ${truths ? html`<td class="truth">${whole(truths[at])}</td>` : nothing}
    </tr>`;
  }
}

customElements.define('check-list', CheckList);
