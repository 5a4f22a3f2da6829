// Linear and logarithmic scales, with their ticks.

/** An axis is {label, log, domain, integer, includeZero}; `values` set the domain when it has none. */
export function makeScale(axis, values, range) {
  const finite = values.filter(Number.isFinite);
  let [low, high] = axis.domain ?? d3.extent(axis.includeZero && !axis.log ? [...finite, 0] : finite);
  if (low === undefined) [low, high] = [0, 1];
  if (low === high) [low, high] = axis.log && low > 0 ? [low / 2, high * 2] : [low - 1, high + 1];
  const count = Math.max(3, Math.abs(range[1] - range[0]) / 62);
  const scale = baseScale(axis, low, high, finite).domain([low, high]).range(range);
  if (!axis.domain) {
    const margin = (range[1] - range[0]) * 0.04;
    scale.domain([scale.invert(range[0] - margin), scale.invert(range[1] + margin)]);
  }
  const ticks = axis.log ? logTicks(scale, count) : scale.ticks(count);
  return { scale, ticks: axis.integer ? ticks.filter(Number.isInteger) : ticks };
}

/** No logarithm reaches zero, so an axis that must is logarithmic both ways and linear close to zero. */
function baseScale(axis, low, high, values) {
  if (!axis.log) return d3.scaleLinear();
  if (low > 0 || high < 0) return d3.scaleLog();
  const small = d3.quantile(values.filter((value) => value !== 0).map(Math.abs), 0.15) ?? 1;
  const floor = Math.max(-low, high) * 1e-6;
  return d3.scaleSymlog().constant(10 ** Math.floor(Math.log10(Math.max(small, floor))));
}

function logTicks(scale, count) {
  const [low, high] = scale.domain();
  const largest = Math.max(Math.abs(low), Math.abs(high));
  const smallest = scale.constant?.() ?? Math.min(Math.abs(low), Math.abs(high));
  const exponents = d3.range(Math.floor(Math.log10(smallest)), Math.ceil(Math.log10(largest)) + 1);
  const ticksOf = (mantissas, stride) =>
    exponents
      .filter((exponent) => exponent % stride === 0)
      .flatMap((exponent) => mantissas.map((mantissa) => Number(`${mantissa}e${exponent}`)))
      .flatMap((size) => [-size, size])
      .concat(0)
      .filter((tick) => tick >= low && tick <= high);
  const decades = ticksOf([1], 1);
  if (decades.length >= 3) return ticksOf([1], Math.ceil(decades.length / (count * 1.5)));
  const finer = ticksOf([1, 2, 5], 1);
  return finer.length >= 3 ? finer : d3.ticks(low, high, count);
}
