import { expect, test } from 'vitest';
import { LOOKALIKES, MAINSTREAM, sharedPadFile, verdictOn } from '../../support/padReports';

const reported = JSON.parse(sharedPadFile('cases.json') ?? '[]');

/** A report that gives one axis to a trigger and to a stick cannot be right. */
function contradictsItself({ controls }) {
  const axesOf = (pattern) =>
    Object.keys(controls).flatMap((name) => (pattern.test(name) ? (controls[name].axis ?? []) : []));
  return axesOf(/Trigger/).some((axis) => axesOf(/Stick\//).includes(axis));
}

test.each(MAINSTREAM)(
  '$id is a gamepad in $browser on $system, with $buttons buttons and $axes axes',
  (pad) => {
    expect(verdictOn(pad)).toBe('right');
  },
);

test.each(LOOKALIKES)(
  '$id stays unknown in $browser on $system, with $buttons buttons and $axes axes',
  (pad) => {
    expect(verdictOn(pad)).toBe('unknown');
  },
);

test.each(reported)('$id is read as its owner reported it in $browser on $system, if that can be', (pad) => {
  expect(verdictOn(pad)).toBe(contradictsItself(pad) ? 'unknown' : 'right');
});
