import { expect, test } from 'vitest';

/** Declares a test that `call` throws `error`: its class, a colon, and its whole message. */
export function refuses(call, error) {
  test(error.slice(0, 100), () => {
    const [, name, message] = /^(\w+): (.*)$/s.exec(error);
    expect(call).toThrow(expect.objectContaining({ name, message }));
  });
}
