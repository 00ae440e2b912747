/** Starting Pixi is a long job. Done in pieces, it lets taps and scrolling through in between. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
