// AT-SPI, through which screen readers see a browser on Linux. `gdbus` makes the calls.
import { eventually } from '../support/eventually.js';

const LAUNCHER = '/usr/libexec/at-spi-bus-launcher';
const SCREEN_COORDINATES = 0;

export class AccessibilityBus {
  #desktop;
  #address;
  #knownPage;

  /** Call it before the browser starts, which only then offers its tree. */
  static async start(desktop) {
    const bus = new AccessibilityBus();
    bus.#desktop = desktop;
    await desktop.run('gsettings', 'set', 'org.gnome.desktop.interface', 'toolkit-accessibility', 'true');
    Object.assign(desktop.environment, { GNOME_ACCESSIBILITY: '1', ACCESSIBILITY_ENABLED: '1' });
    desktop.start(LAUNCHER, ['--launch-immediately', '--a11y=1', '--screen-reader=1']);
    await desktop.run('gdbus', 'wait', '--session', 'org.a11y.Bus');
    const question = 'call --session -d org.a11y.Bus -o /org/a11y/bus -m org.a11y.Bus.GetAddress';
    [, bus.#address] = /'(.*)'/.exec(await eventually(() => desktop.run('gdbus', ...question.split(' '))));
    return bus;
  }

  /** The object at a point of the screen, found from the page down, as explore-by-touch finds it. */
  async objectAt(x, y) {
    // Finding the page takes many calls, so it is kept.
    let object = (this.#knownPage ??= await this.#page());
    for (;;) {
      const [inner] = objectsIn(
        await this.#call(object, 'Component.GetAccessibleAtPoint', x, y, SCREEN_COORDINATES),
      );
      if (!inner || inner.path.endsWith('null') || inner.path === object.path) return object;
      object = inner;
    }
  }

  async nameOf(object) {
    const answer = await this.#call(
      object,
      'org.freedesktop.DBus.Properties.Get',
      'org.a11y.atspi.Accessible',
      'Name',
    );
    return /'(.*)'/.exec(answer)?.[1];
  }

  /** Call it after a wrong answer, as the browser may have loaded another page. */
  forgetPage() {
    this.#knownPage = undefined;
  }

  /** Does what a screen reader's double tap does. */
  activate(object) {
    return this.#call(object, 'Action.DoAction', 0);
  }

  async #page() {
    const waiting = [{ name: 'org.a11y.atspi.Registry', path: '/org/a11y/atspi/accessible/root' }];
    for (let object; (object = waiting.pop());) {
      const role = await this.#call(object, 'Accessible.GetRoleName');
      if (role.includes('document web') && (await this.nameOf(object)) === 'Test sketch') return object;
      if (!/tool bar|menu|button/.test(role))
        waiting.push(...objectsIn(await this.#call(object, 'Accessible.GetChildren')));
    }
    throw new Error('The page is not on the accessibility bus.');
  }

  #call({ name, path }, method, ...values) {
    const fullName = method.startsWith('org.') ? method : `org.a11y.atspi.${method}`;
    return this.#desktop.run(
      'gdbus',
      'call',
      '-a',
      this.#address,
      '-d',
      name,
      '-o',
      path,
      '-m',
      fullName,
      ...values,
    );
  }
}

function objectsIn(answer) {
  return [...answer.matchAll(/'([^']*)', (?:objectpath )?'([^']*)'/g)].map(([, name, path]) => ({
    name,
    path,
  }));
}
