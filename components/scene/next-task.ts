/** A long job that is done in pieces lets taps and scrolling through in between. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
