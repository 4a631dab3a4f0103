/** A phone's own vibration, as the motor that `rumble` looks for. It has one strength, so any above 0 is full. */
export function vibrationActuatorOf({ navigator }: Window): unknown {
  if (!navigator.vibrate) return undefined;
  return {
    playEffect(_: string, { duration = 0, strongMagnitude, weakMagnitude }: GamepadEffectParameters): void {
      navigator.vibrate(strongMagnitude || weakMagnitude ? duration : 0);
    },
    reset(): void {
      navigator.vibrate(0);
    },
  };
}
