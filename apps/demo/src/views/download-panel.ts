import type { Box } from '@rangecast/core';
import { CATALOGUE, type MethodName } from '@rangecast/methods/internal';
import { html, type TemplateResult } from 'lit';
import type { Saved } from '../data/saved.js';
import { PageElement, WATCHED } from '../ui/element.js';
import { whole } from '../ui/format.js';

/** On a phone the code starts folded, to keep the two methods near each other. */
const IS_WIDE = matchMedia('(min-width: 900px)').matches;

/** Holds no text of the user's but the file's name, which `savedAs` has made plain. */
function loadingCode({ fileName, histogram }: Saved, { min, max }: Box): string {
  // The page makes no combined histogram. One method's loader is far smaller than `load`.
  const { title, package: from } = CATALOGUE[histogram.kind as MethodName];
  return [
    `import { load${title} } from '${from}';`,
    '',
    `const file = await fetch('${fileName}');`,
    `const histogram = load${title}(await file.arrayBuffer());`,
    `const box = { min: [${Array.from(min).join(', ')}], max: [${Array.from(max).join(', ')}] };`,
    'console.log(histogram.count(box));',
  ].join('\n');
}

/** A histogram to download, and the code that loads it. */
class DownloadPanel extends PageElement {
  static override properties = { saved: WATCHED, box: WATCHED, notice: WATCHED };
  declare saved: Saved;
  declare box: Box;
  declare notice: string | undefined;

  protected override render(): TemplateResult {
    const { saved, box } = this;
    return html`<div class="row">
        <button class="primary" @click=${this.#download}>
          Download ${whole(saved.bytes.length)} bytes
        </button>
        <button @click=${this.#copy} @blur=${() => (this.notice = undefined)}>Copy code</button>
        <span class="note" role="status">${this.notice}</span>
      </div>
      <details ?open=${IS_WIDE}>
        <summary class="note">The code that loads it</summary>
        <pre><code>${loadingCode(saved, box)}</code></pre>
      </details>`;
  }

  readonly #download = (): void => {
    const { bytes, fileName } = this.saved;
    const href = URL.createObjectURL(new Blob([bytes]));
    Object.assign(document.createElement('a'), { href, download: fileName }).click();
    URL.revokeObjectURL(href);
  };

  readonly #copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(loadingCode(this.saved, this.box));
      this.notice = 'Copied';
    } catch {
      this.querySelector('details')?.setAttribute('open', '');
      getSelection()?.selectAllChildren(this.querySelector('code') as Element);
      this.notice = 'The code is selected; copy it with the keyboard.';
    }
  };
}

customElements.define('download-panel', DownloadPanel);
