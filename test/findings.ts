export const brief = (findings) =>
  findings.map(({ severity, code, path }) => `${severity} ${code} ${path}`);
