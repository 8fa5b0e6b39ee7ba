import type { Estimate } from '@rangecast/table/facets';
import { html, type TemplateResult } from 'lit';
import { PageElement, WATCHED } from '../ui/element.js';
import type { Facet } from './facets.js';
import type { Choice } from './selection.js';

/** What the panel shows of one column. */
interface Shown<Kind, Chosen> {
  readonly facet: Kind;
  /** For each of the facet's values or bins. */
  readonly estimates: readonly Estimate[];
  readonly truths: readonly number[] | undefined;
  readonly choice: Chosen | undefined;
  readonly onChoose: (choice?: Chosen) => void;
}

/** One column's part of the panel. */
export class FacetElement<Kind extends Facet, Chosen extends Choice> extends PageElement {
  static override properties = { shown: WATCHED };
  declare shown: Shown<Kind, Chosen>;

  /** The column's name, and what is chosen of it. */
  protected header(chosen: TemplateResult | string): TemplateResult {
    const { facet, choice, onChoose } = this.shown;
    // The button is never disabled or removed, as it would lose the keyboard's focus.
    return html`<header>
      <h2 title=${facet.name}>${facet.name}</h2>
      <span class="note" data-figure="Chosen">${chosen}</span>
      <button
        class="link"
        aria-label="Clear ${facet.name}"
        aria-disabled=${!choice}
        @click=${() => onChoose()}
      >
        Clear
      </button>
    </header>`;
  }
}
