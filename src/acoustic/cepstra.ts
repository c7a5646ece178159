import { type AcousticModel, shapeOf } from './model.ts';
import { pointsFor, type Spectrum } from './spectrum.ts';

const mel = (hertz: number): number => 1127 * Math.log(1 + hertz / 700);

/** Scales frequencies by `warp`, as a longer or shorter vocal tract does, but keeps the top of the band where it is. */
function warped(hertz: number, warp: number, top: number): number {
  const knee = 0.7 * top;
  return hertz < knee ? warp * hertz : top - ((top - hertz) * (top - warp * knee)) / (top - knee);
}

/** Gives a spectrum's static features: the cepstra, then the zeroth one and the log energy where the model has them. */
export function cepstraAnalyser(
  model: AcousticModel,
  recordedRate: number,
  warp: number,
): (spectrum: Spectrum) => Float32Array {
  const { rate, filters, lifter, lowest, highest } = model.analysis;
  const { statics, cepstra } = shapeOf(model);
  const points = pointsFor(model.analysis);
  const [bottom, top] = [mel(Math.max(0, lowest)), mel(highest < 0 ? rate / 2 : highest)];
  const placeOf = (hertz: number) => ((mel(warped(hertz, warp, rate / 2)) - bottom) / (top - bottom)) * (filters + 1);
  const places = Array.from({ length: points / 2 }, (_, bin) => placeOf((bin * rate) / points));
  // For each bin, the filter below it, counted from 1, and that filter's share of it.
  const lower = Int32Array.from(places, (place) => (place > 0 && place < filters + 1 ? Math.ceil(place) - 1 : -1));
  const share = Float64Array.from(places, (place) => Math.ceil(place) - place);
  const lastHeard =
    recordedRate < rate ? Math.max(1, Math.min(filters, Math.floor(placeOf(recordedRate / 2) - 0.5))) : filters;
  const cosines = Float64Array.from({ length: cepstra * filters }, (_, index) => {
    const [order, filter] = [Math.floor(index / filters) + 1, index % filters];
    const lifting = lifter > 0 ? 1 + (lifter / 2) * Math.sin((Math.PI * order) / lifter) : 1;
    return lifting * Math.sqrt(2 / filters) * Math.cos((Math.PI * order * (filter + 0.5)) / filters);
  });
  const [hasZeroth, hasEnergy] = ['0', 'E'].map((letter) => model.qualifiers.includes(letter));
  const bank = new Float64Array(filters + 2);

  return ({ bins, logEnergy }) => {
    bank.fill(0);
    for (let bin = 1; bin < bins.length; bin++) {
      const filter = lower[bin];
      if (filter < 0) continue;
      bank[filter] += share[bin] * bins[bin];
      bank[filter + 1] += (1 - share[bin]) * bins[bin];
    }
    // The band that a telephone cuts off is taken to rise and fall with the one just under it.
    for (let filter = 1; filter <= filters; filter++)
      bank[filter] = filter > lastHeard ? bank[lastHeard] : Math.log(Math.max(1, bank[filter]));
    const features = new Float32Array(statics);
    for (let order = 0; order < cepstra; order++) {
      let value = 0;
      for (let filter = 0; filter < filters; filter++) value += bank[filter + 1] * cosines[order * filters + filter];
      features[order] = value;
    }
    if (hasZeroth)
      features[cepstra] =
        Math.sqrt(2 / filters) * bank.subarray(1, filters + 1).reduce((total, value) => total + value);
    if (hasEnergy) features[statics - 1] = logEnergy;
    return features;
  };
}
