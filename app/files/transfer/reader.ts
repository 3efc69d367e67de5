/** The first screen does without it, since its example is plain JSON. */
export const loadReader = () => import('../../../sheets/read.ts');
