// Where a game starts
export { createInput } from './browser/createInput';
export { createBareInput, type InputOptions } from './browser/createBareInput';
export { createActions, type ActionSetOptions } from './actions/running/createActions';
export { createAction, type LooseAction } from './actions/running/createAction';

// Values
export { changedVelocity, directionName, hasDirection, type DirectionName } from './math/direction';
export type { ControlValue, Plain, TouchPoint, Vec2, Vec3 } from './math/vector';

// Time
export { createClock, type Clock } from './time/Clock';
export { fixedSteps, type FixedStep, type FixedStepOptions, type FixedSteps } from './time/fixedSteps';
export { FrameScheduler } from './time/FrameScheduler';
export type { Frame } from './time/Timeline';
export { frameScheduler } from './time/FrameLoop';

// Operators
export { becomes } from './operators/becomes';
export { bufferedDirection } from './operators/bufferedDirection';
export { bufferedPress } from './operators/bufferedPress';
export { combos } from './operators/combos';
export type { OperatorContext } from './operators/define/OperatorContext';
export type { Since, Span } from './operators/define/Since';
export type { TimingOptions } from './operators/define/timing';
export { defineOperator } from './operators/defineOperator';
export { mergeButtons } from './operators/mergeButtons';
export { momentary } from './operators/momentary';
export { pinch, type Pinch } from './operators/pinch';
export { pressedInBuffer } from './operators/pressedInBuffer';
export { pressedInTimeBuffer } from './operators/pressedInTimeBuffer';
export { pressedTogether } from './operators/pressedTogether';
export { presses } from './operators/presses';
export { pulse, type PulseOptions } from './operators/pulse';
export { releasedInBuffer } from './operators/releasedInBuffer';
export { releasedInTimeBuffer } from './operators/releasedInTimeBuffer';
export { releases } from './operators/releases';
export { repeatWhileHeld, type RepeatOptions } from './operators/repeatWhileHeld';
export { resolveOpposites } from './operators/resolveOpposites';
export { smoothAxis, type SmoothAxisOptions } from './operators/smoothAxis';
export { snapDirection, type SnapDirectionOptions } from './operators/snapDirection';
export type { BufferOptions } from './operators/support/edgeBuffer';
export type { Pressable } from './operators/support/press';
export { swipe, type Swipe, type SwipeOptions } from './operators/swipe';
export { toAxis, type AxisState } from './operators/toAxis';
export { toButton, type ButtonState } from './operators/toButton';
export { toTwinAxes, type TwinAxesState } from './operators/toTwinAxes';
export { trackButton, type ButtonTracker } from './operators/trackButton';

// Devices
export type { Control } from './devices/state/Control';
export type { ControlWriter } from './devices/ControlWriter';
export type { Claim } from './devices/state/Claim';
export type { ControlEvent, Device, DeviceOptions } from './devices/state/Device';
export { feedDevice, type FeedOptions } from './devices/feedDevice';
export type { DeviceChange, Input } from './devices/Input';
export type { ControlSpec, ControlType, Layout, LayoutName } from './devices/layouts/layoutTypes';
export { motionLayouts, type SensorName } from './devices/layouts/motionLayouts';
export type { ControlPath, ValueAt, ValueOf } from './devices/paths/pathTypes';
export type { InputSettings } from './math/settings';
export type { Source, SourceHost } from './devices/SourceHost';
export { addSourceQueue, type SourceQueue, type SourceQueueHandle } from './devices/sourceQueue';
export type { SettableValue, VirtualDevice } from './devices/VirtualDevice';

// The browser
export { keyboard } from './browser/keyboard/keyboard';
export { keyboardLock, type KeyboardLockOptions } from './browser/keyboard/keyboardLock';
export { MotionError, motion, type MotionOptions, type MotionSource } from './browser/motion/motion';
export { gamepads, type GamepadOptions } from './browser/pads/gamepads';
export type { GamepadInput, GamepadMapping } from './browser/pads/mappings';
export { sdlMappings, type SdlOptions } from './browser/pads/sdl/sdlMappings';
export { UnknownPadError } from './browser/pads/Pad';
export { rumble, type RumbleOptions } from './browser/pads/rumble';
export type { SourceOptions } from './browser/Page';
export { mouse, type MouseOptions } from './browser/pointer/mouse';
export { pointerLock, type PointerLockOptions } from './browser/pointer/pointerLock';
export type { PointerOptions } from './browser/pointer/pointers';
export { touch } from './browser/pointer/touch';

// Actions
export type { Action, ActionEvent } from './actions/running/Action';
export type {
  ActionSet,
  ActionSetOf,
  ActionsOf,
  MapClocks,
  MapKey,
  MapName,
  PushOptions,
} from './actions/running/ActionSet';
export type { Binding, BindingInput, BindingOptions } from './actions/defined/binding';
export type { Extensions, Factories } from './actions/defined/factories';
export {
  defineControls,
  type ActionMaps,
  type Controls,
  type ControlsOptions,
  type GroupsOf,
  type Warning,
} from './actions/defined/controls';
export {
  axis,
  button,
  vector2,
  vector3,
  type ActionDefinition,
  type ActionOptions,
  type Bindings,
} from './actions/defined/definition';
export { logActions } from './actions/running/logActions';
export type { FileParameters, Named, ValueType } from './operators/support/named';
export type { BindingRef, Override } from './actions/saved/Overrides';
export { addBinding, removeBinding } from './actions/running/editBindings';
export { getOption, setOption, type OptionName } from './actions/running/options';
export type { SettingName } from './actions/saved/PlayerSettings';
export type { OptionValue } from './actions/saved/Tuning';
export type { UnmatchedOverride } from './actions/saved/SavedOverrides';
export type { DefaultConflict } from './actions/saved/updates/DefaultControls';
export type { Requirement, RequirementInput, Scheme, SchemeInput } from './actions/defined/schemes';

// Composites
export { axisComposite, type AxisCompositeOptions } from './actions/defined/composites/axisComposite';
export { chord, type ChordOptions } from './actions/defined/composites/chord';
export { composite, type PartInput } from './actions/defined/composites/composite';
export type { CompositeBinding } from './actions/defined/binding';
export type { CompositeParts, CompositeSpec } from './actions/defined/composites/types';
export { arrows, wasd } from './actions/defined/composites/presets';
export {
  vector2Composite,
  vector3Composite,
  type VectorMode,
} from './actions/defined/composites/vectorComposite';

// Interactions
export { cooldown } from './interactions/cooldown';
export type { ButtonInteraction } from './interactions/support/gates';
export { hold } from './interactions/hold';
export { defineInteraction, type Interaction, type InteractionEvent } from './interactions/interaction';
export { multiTap, type MultiTapOptions } from './interactions/multiTap';
export { press } from './interactions/press';
export { quickTap } from './interactions/quickTap';
export { slowTap } from './interactions/slowTap';
export { toggle } from './interactions/toggle';
export { withoutModifiers } from './interactions/withoutModifiers';
export type {
  EventPhase,
  InteractionPhase,
  InteractionContext,
  InteractionMachine,
  InteractionOptions,
  InteractionSpec,
} from './interactions/support/types';

// Processors
export { axisDeadzone } from './processors/axisDeadzone';
export { clamp } from './processors/clamp';
export { invert } from './processors/invert';
export { invertVector2 } from './processors/invertVector2';
export { invertVector3 } from './processors/invertVector3';
export { normalize } from './processors/normalize';
export { normalizeVector2 } from './processors/normalizeVector2';
export { normalizeVector3 } from './processors/normalizeVector3';
export { defineProcessor, type Processor, type ProcessorSpec } from './processors/processor';
export { scale } from './processors/scale';
export { scaleVector2 } from './processors/scaleVector2';
export { scaleVector3 } from './processors/scaleVector3';
export { sensitivity } from './processors/sensitivity';
export { perSecond, type RateProcessor } from './processors/perSecond';
export { stickCurve } from './processors/stickCurve';
export { stickDeadzone } from './processors/stickDeadzone';

// Users and players
export type { Account } from './users/account';
export type { UserChange } from './users/User';
export type { SchemeMatch } from './users/matchScheme';
export type { MessageHandler } from './users/messages';
export type { Player, PlayerOf } from './users/Player';
export type { ActionName, JoinOptions, PlayersOptions, RefusedJoin } from './users/playerOptions';
export { createPlayers, type Players } from './users/Players';
export type { SplitScreenOptions, Viewport } from './users/splitScreen';
export type { UnpairedUse } from './users/unpairedUse';
export type { User } from './users/User';
export { createUsers, type Users, type UsersOptions } from './users/Users';

// Rebinding
export type { Conflict } from './rebinding/conflicts';
export { displayText, prompts, type PromptOptions } from './rebinding/prompts';
export type { DisplayOptions, Prompt } from './rebinding/PromptFormatter';
export { rebind, type RebindEvent, type RebindOptions } from './rebinding/rebind';
export { storeOverrides, type StoreEvent, type StoreOptions } from './rebinding/stores/storeOverrides';

export type { StoringEvent, TextStorage } from './storage/StoredText';

// Teaching pads
export type { TeachStep } from './teaching/MappingWizard';
export {
  loadPadMappings,
  savePadMappings,
  storePadMappings,
  type PadStoreEvent,
} from './teaching/savedMappings';
export { teachPad, type TeachEvent, type TeachOptions } from './teaching/teachPad';

// A game in a Worker
export { forwardedInput } from './worker/forwardedInput';
export { forwardInput } from './worker/forwardInput';
