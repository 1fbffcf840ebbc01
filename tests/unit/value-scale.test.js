import fc from 'fast-check';
import { ValueScale } from '../../src/parts/value-scale';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1848, numRuns: 500 });
const scaleOf = (settings) => Object.assign(new ValueScale(), settings);
const between = (min, max) => fc.double({ min, max, noNaN: true });
const shares = fc.integer({ min: 0, max: 1000 }).map((thousandths) => thousandths / 1000);
const hundredths = fc.integer({ min: -1e6, max: 1e6 });

test('any settings give a value within the limits, a share within the track, and a number as text', () => {
  const limit = between(-1e300, 1e300);
  const settings = fc.record({
    start: limit,
    end: limit,
    step: between(0, 1e300),
    logarithmic: fc.boolean(),
  });
  check(settings, shares, fc.integer({ min: -1, max: 1 }), (settings, share, move) => {
    const scale = scaleOf(settings);
    const value = scale.onStep(scale.valueAt(share), move);
    expect(value >= scale.low && value <= scale.high).toBe(true);
    expect(scale.shareOf(value) >= 0 && scale.shareOf(value) <= 1).toBe(true);
    expect(Number(scale.format(value))).not.toBeNaN();
  });
});

test('a share survives the trip to a value and back', () => {
  check(hundredths, hundredths, shares, (start, end, share) => {
    fc.pre(start !== end);
    const scale = scaleOf({ start: start / 100, end: end / 100 });
    expect(scale.shareOf(scale.valueAt(share))).toBeCloseTo(share, 6);
  });
});

test('so it does on a logarithmic scale of any width, on either side of zero', () => {
  const power = fc.integer({ min: -300, max: 300 });
  check(power, power, fc.constantFrom(1, -1), shares, (from, to, sign, share) => {
    fc.pre(from !== to);
    const scale = scaleOf({ start: sign * 10 ** from, end: sign * 10 ** to, logarithmic: true });
    expect(Math.log10(sign * scale.valueAt(share))).toBeCloseTo(from + share * (to - from), 6);
    expect(scale.shareOf(scale.valueAt(share))).toBeCloseTo(share, 6);
  });
});

test('steps are exact decimals counted from the start, and stop at the last that fits', () => {
  check(
    hundredths,
    fc.integer({ min: 2, max: 999 }),
    fc.integer({ min: 1, max: 400 }),
    shares,
    fc.constantFrom(1, -1),
    (start, step, count, share, way) => {
      const at = (index) => (start + way * index * step) / 100 + 0;
      const scale = scaleOf({ start: at(0), end: at(count + 0.5), step: step / 100 });
      const index = Math.round(share * count);
      expect(scale.onStep(at(index + 0.3))).toBe(at(index));
      expect(scale.onStep(at(index), 1)).toBe(at(Math.min(count, index + 1)));
      expect(scale.onStep(at(index), -1)).toBe(at(Math.max(0, index - 1)));
    },
  );
});

test('a step or logarithm that does not fit has no effect', () => {
  check(shares, (share) => {
    const scale = scaleOf({ start: -1, end: 1, step: 3, logarithmic: true });
    expect(scale.onStep(scale.valueAt(share))).toBeCloseTo(2 * share - 1, 9);
  });
});
