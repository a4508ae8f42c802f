/** A fault in what the user gave. Its message is shown as it is, so it names the file and the cause. */
export class InputError extends Error {
  override name = 'InputError';
}
