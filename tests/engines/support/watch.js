// Runs first in the page, and collects whatever should fail a flow.
window.problems = [];

addEventListener('error', ({ message }) => window.problems.push(`uncaught: ${message}`));
addEventListener('unhandledrejection', ({ reason }) => window.problems.push(`rejected: ${reason}`));
addEventListener('securitypolicyviolation', ({ blockedURI }) =>
  window.problems.push(`request: ${blockedURI}`),
);
for (const level of ['warn', 'error'])
  console[level] = (...parts) => window.problems.push(`${level}: ${parts.join(' ')}`);
for (const type of ['pointerdown', 'keydown'])
  addEventListener(type, (event) => event.isTrusted || window.problems.push(`untrusted: ${type}`), true);
