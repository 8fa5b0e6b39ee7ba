import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { size } from './format.js';

type Choices<Value> = readonly (readonly [value: Value, label: string])[];

/** A labelled list to choose from. */
export function choice<Value>(
  label: string,
  choices: Choices<Value>,
  chosen: Value,
  onChoose: (value: Value) => void,
): TemplateResult {
  const onChange = ({ target }: Event): void =>
    onChoose(choices[(target as HTMLSelectElement).selectedIndex][0]);
  return html`<label class="field">
    <span>${label}</span>
    <select aria-label=${label} @change=${onChange}>
      ${choices.map(
        ([value, text]) => html`<option .selected=${live(value === chosen)}>${text}</option>`,
      )}
    </select>
  </label>`;
}

/** A few choices side by side, of which one is pressed. */
export function toggle<Value>(
  label: string,
  choices: Choices<Value>,
  chosen: Value,
  onChoose: (value: Value) => void,
): TemplateResult {
  return html`<div class="joined" role="radiogroup" aria-label=${label}>
    ${choices.map(
      ([value, text]) =>
        html`<label>
          <input
            type="radio"
            name=${label}
            .checked=${live(value === chosen)}
            @change=${() => onChoose(value)}
          />${text}
        </label>`,
    )}
  </div>`;
}

export function budgetChoice(
  budgets: readonly number[],
  chosen: number,
  onChoose: (bytes: number) => void,
): TemplateResult {
  const choices = budgets.map((bytes) => [bytes, size(bytes)] as const);
  return choice('Budget', choices, chosen, onChoose);
}

/** A number with its name, for a `<dl class="figures">`. */
export function figure(name: string, value: string, note = ''): TemplateResult {
  return html`<div>
    <dt>${name}</dt>
    <dd data-figure=${name}>${value}</dd>
    <dd class="note">${note}</dd>
  </div>`;
}
