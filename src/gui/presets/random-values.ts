import { CvsOption } from '../../controls/buttons/option.js';
import { toolsOf } from '../../core/control/tools.js';
import type { ControlNode, NodeControl } from '../../core/tree/node.js';
import { hashOf, stir } from '../../support/hash.js';

const isEnabled = (node?: ControlNode): boolean => !node || (node.enabled && isEnabled(node.parent));

/** New values by id. Each control has numbers of its own, so that a seed still gives it the same when others are added. @internal */
export function randomValues(controls: Iterable<NodeControl>, seed: string): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const control of controls) {
    const { node, isFixed, isUnsaved } = toolsOf(control);
    if (isFixed || !isEnabled(node) || isUnsaved) continue;
    const start = hashOf(`${seed}\n${control instanceof CvsOption ? control.group() : control.id}`);
    let count = 0;
    const value = node.call('randomValue', () => stir(start + 0x9e3779b9 * ++count) / 2 ** 32);
    if (value !== undefined) values.set(String(control.id), value);
  }
  return values;
}
