/** `still` has no canvas drawn, and `resting` is drawn with no frames running. */
export type StageState = 'still' | 'live' | 'resting';
