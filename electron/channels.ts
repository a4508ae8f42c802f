export const CHANNELS = {
  call: 'offcut:call',
  event: 'offcut:event',
  pickFiles: 'offcut:pick-files',
  saveFiles: 'offcut:save-files',
} as const;
