// The two ways in which the user hands over files.
import { html, type TemplateResult } from 'lit';

export type OnFiles = (files: File[]) => void;

export function fileButton(onFiles: OnFiles): TemplateResult {
  const onChange = ({ target }: Event): void => {
    const input = target as HTMLInputElement;
    onFiles(Array.from(input.files ?? []));
    // Lets the same file be chosen again once it has been corrected.
    input.value = '';
  };
  return html`<label class="button"
      >Open your own file<input type="file" @change=${onChange}
    /></label>
    <span class="note wide-only"
      >or drop CSV, JSON, Parquet or a saved summary. Nothing is uploaded.</span
    >`;
}

/** Takes files that are dropped anywhere on the page. */
export function listenForDrops(onFiles: OnFiles): void {
  const { classList } = document.body;
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    classList.add('dropping');
  });
  addEventListener('dragleave', () => classList.remove('dropping'));
  addEventListener('drop', (event) => {
    classList.remove('dropping');
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    onFiles(Array.from(event.dataTransfer.files));
  });
}
