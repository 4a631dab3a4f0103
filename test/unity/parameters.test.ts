import { fromInputActions } from 'rx-input/unity';
import { describe, expect, test } from 'vitest';

describe("the parameters of Unity's files", () => {
  const written = (list) =>
    list.map(({ name, parameters = {} }) => [name, ...Object.values(parameters)].join(' ').trim());
  const read = (binding, type = 'Value') => {
    const bindings = [{ path: '', ...binding, action: 'it' }];
    const { controls, warnings } = fromInputActions(
      JSON.stringify({ maps: [{ name: 'play', actions: [{ name: 'it', type }], bindings }] }),
    );
    return { ...controls.maps.play.it.bindings[0], warnings };
  };

  test.each([
    ['Press(behavior=PressOnly)', 'press 0'],
    ['press(Behavior = releaseonly, pressPoint=0.25)', 'press 1 0.25'],
    ['Press(behavior=PressAndRelease)', 'press 2'],
    ['Hold(duration=0,pressPoint=0)', 'hold'],
    ['Hold(duration=1.1;pressPoint=0.3) ; Tap(duration=0.1)', 'hold 1.1 0.3,tap 0.1'],
    ['SlowTap(duration=2,,pressPoint=0.9),', 'slowTap 2 0.9'],
    ['MultiTap(tapCount=3,tapTime=0.1,tapDelay=0.2,pressPoint=0.4)', 'multiTap 3 0.1 0.2 0.4'],
  ])('%s', (interactions, expected) =>
    expect(written(read({ interactions }).interactions).join()).toBe(expected),
  );

  test.each([
    ['Invert,NormalizeVector2,NormalizeVector3', 'invert,normalizeVector2,normalizeVector3'],
    ['InvertVector2(invertX=FALSE,invertY)', 'invertVector2 false true'],
    ['InvertVector3(invertY=false,invertZ=False,invertX=TRUE)', 'invertVector3 true false false'],
    [
      'Scale(factor=-2),ScaleVector2(y=3),ScaleVector3(x=2,y=3,z=4)',
      'scale -2,scaleVector2 1 3,scaleVector3 2 3 4',
    ],
    ['Clamp(min=-1,max=2),Clamp,Normalize(min=1,max=3,zero=2)', 'clamp -1 2,clamp 0 0,normalize 1 3 2'],
    [
      'AxisDeadzone(min=0.1,max=0.8),StickDeadzone(min=0.2,max=0.7)',
      'axisDeadzone 0.1 0.8,stickDeadzone 0.2 0.7',
    ],
  ])('%s', (processors, expected) => expect(written(read({ processors }).processors).join()).toBe(expected));

  test.each([
    ['Axis(whichSideWins=Negative,minValue=0,maxValue=4)', '1DAxis 0 4 2', 'negative,positive'],
    ['1DAxis', '1DAxis -1 1 0', 'negative,positive'],
    ['Dpad(normalize=false)', '2DVector 1', 'up,down,left,right'],
    ['2DVector(mode=Analog,normalize=false)', '2DVector 2', 'up,down,left,right'],
    ['2DVector(mode=DigitalNormalized)', '2DVector 0', 'up,down,left,right'],
    ['3DVector(mode=DigitalNormalized)', '3DVector 1', 'up,down,left,right,forward,backward'],
    ['OneModifier(overrideModifiersNeedToBePressedFirst)', 'OneModifier true', 'modifier,binding'],
    ['TwoModifiers', 'TwoModifiers', 'modifier1,modifier2,binding'],
    ['ButtonWithOneModifier', 'ButtonWithOneModifier', 'modifier,button'],
    ['ButtonWithTwoModifiers', 'ButtonWithTwoModifiers', 'modifier1,modifier2,button'],
  ])('%s', (path, expected, parts) => {
    const { composite } = read({ path, isComposite: true });
    expect([...written([composite]), composite.parts.join()]).toEqual([expected, parts]);
  });

  test.each([
    [{ interactions: 'Hold(duration=untrue)' }, 'duration must be a number, not "untrue"'],
    [{ interactions: 'Hold(duration=trueish)' }, 'duration must be a number, not "trueish"'],
    [{ interactions: 'Hold(duration=)' }, 'duration must be a number, not ""'],
    [{ interactions: 'Hlod' }, 'there is no interaction "Hlod". Did you mean "hold"?'],
    [{ processors: 'Scael' }, 'there is no processor "Scael". Did you mean "scale"?'],
    [{ interactions: 'Press(behavior=7)' }, 'press: behavior must be one of press, release, both, not 7'],
    [
      { path: '2DVector(mode=7)', isComposite: true },
      'mode must be one of normalized, digital, analog, not 7',
    ],
  ])('%j gets a warning', (binding, message) =>
    expect(read(binding).warnings[0].message).toBe(`play/it: ${message}`),
  );
});
