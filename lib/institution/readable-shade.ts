/** Against white. The accent is also text on tinted backgrounds, which must keep WCAG's 4.5. */
const LEAST_CONTRAST = 6;

/** The colour as it is, or darkened just enough to be read as text. */
export function readableShade(hex: string): string {
  let channels = [...Buffer.from(hex.slice(1), 'hex')];
  if (isReadable(channels)) return hex;
  while (!isReadable(channels)) channels = channels.map((value) => Math.floor(value * 0.98));
  return `#${Buffer.from(channels).toString('hex')}`;
}

function isReadable(channels: number[]): boolean {
  const luminance = [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const share = (channels[index] ?? 0) / 255;
    return sum + weight * (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4);
  }, 0);
  return 1.05 / (luminance + 0.05) >= LEAST_CONTRAST;
}
