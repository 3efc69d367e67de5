/** By the name of an image: the frame at which the pixel editor opens it. */
export const lastFrames = new Map<string, number>();
