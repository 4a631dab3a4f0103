import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { useBundledPage } from '../browser/support';

const component = `
  <script>
    import { onDestroy } from 'svelte';
    import { derived } from 'svelte/store';
    import { button, createAction, createInput, prompts } from 'rx-input';

    const input = createInput();
    const jump = createAction(input, button('<Keyboard>/space'));
    const prompt = prompts(jump);
    const height = derived(jump, (down) => (down ? 2 : 0));
    onDestroy(() => input.dispose());
  </script>
  {$prompt.text}: {$jump}, {$height}`;

const contents = `${compile(component, { name: 'Game' }).js.code}
  import { mount } from 'svelte';
  mount(Game, { target: document.querySelector('main') });`;

const open = useBundledPage(
  { stdin: { contents, resolveDir: '.' } },
  () => '<!doctype html><main></main><script src="/page.js"></script>',
);

test('Svelte takes actions and prompts as stores', async () => {
  const page = await open();
  await expect.poll(() => page.textContent('main')).toBe('Space: false, 0');
  await page.keyboard.down('Space');
  await expect.poll(() => page.textContent('main')).toBe('Space: true, 2');
});
