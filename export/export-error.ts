/** An export was asked for something that the project does not allow. The message is for the user. */
export class ExportError extends Error {}
