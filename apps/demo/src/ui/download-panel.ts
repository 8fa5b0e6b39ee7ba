import { html, type TemplateResult } from 'lit';
import type { Stored } from '../data/stored.js';
import { PageElement, WATCHED } from './element.js';
import { whole } from './format.js';

/** On a phone the code starts folded, to keep what follows it near. */
const IS_WIDE = matchMedia('(min-width: 900px)').matches;

/** An estimator to download, and the code that loads it. */
class DownloadPanel extends PageElement {
  static override properties = { stored: WATCHED, code: WATCHED, notice: WATCHED };
  declare stored: Stored;
  declare code: string;
  declare notice: string | undefined;

  protected override render(): TemplateResult {
    const { stored, code } = this;
    return html`<div class="row">
        <button class="primary" @click=${this.#download}>
          Download ${whole(stored.bytes.length)} bytes
        </button>
        <button @click=${this.#copy} @blur=${() => (this.notice = undefined)}>Copy code</button>
        <span class="note" role="status">${this.notice}</span>
      </div>
      <details ?open=${IS_WIDE}>
        <summary class="note">The code that loads it</summary>
        <pre><code>${code}</code></pre>
      </details>`;
  }

  readonly #download = (): void => {
    const { bytes, fileName } = this.stored;
    const href = URL.createObjectURL(new Blob([bytes]));
    Object.assign(document.createElement('a'), { href, download: fileName }).click();
    URL.revokeObjectURL(href);
  };

  readonly #copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(this.code);
      this.notice = 'Copied';
    } catch {
      this.querySelector('details')?.setAttribute('open', '');
      getSelection()?.selectAllChildren(this.querySelector('code') as Element);
      this.notice = 'The code is selected; copy it with the keyboard.';
    }
  };
}

customElements.define('download-panel', DownloadPanel);
