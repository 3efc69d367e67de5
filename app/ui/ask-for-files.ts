type Wanted = Partial<Pick<HTMLInputElement, 'accept' | 'multiple' | 'webkitdirectory'>>;

/** An input that is in no page could be collected while its chooser is open, and the choice would be lost. */
let input: HTMLInputElement | undefined;

/** Opens the browser's file chooser. `take` is not called if that is cancelled. */
export function askForFiles(wanted: Wanted, take: (files: File[]) => Promise<void>): void {
  input = Object.assign(document.createElement('input'), { type: 'file', ...wanted });
  input.addEventListener('change', function () {
    void take([...(this.files ?? [])]);
  });
  input.click();
}
