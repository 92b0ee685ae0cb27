import { createRequire } from 'node:module';
import type * as Lists from 'gender-detection-from-name';
import { plainOf } from '../text/lines';

// Common in Italy and in French-speaking countries, where the family name is often printed first.
// Names that are as often family names, such as Martin, Laurent or Bruno, are left out.
const GIVEN_NAMES = new Set(
  `adele adriano agnese alberto aldo alessandra alessandro alessia alessio alfredo alice andrea angela
  angelo anna annalisa antonella antonino antonio arianna aurora barbara beatrice benedetta camilla
  carla carlo carmine caterina cecilia cesare chiara christian cinzia claudia claudio corrado cristian
  cristiano cristina daniela daniele danilo dario davide debora diego domenico edoardo elena eleonora
  elia elisa elisabetta emanuela emanuele emiliano emilio enrica enrico erica erika ettore eugenio
  fabio fabrizio federica federico filippo flavia flavio francesca francesco gabriele gabriella
  gaetano gaia giacomo giada gianfranco gianluca gianmarco gianni giorgia giorgio giovanna giovanni
  giulia giuliano giulio giuseppe greta guido ilaria irene ivan jacopo laura leonardo letizia lorenzo
  luca lucia luciano ludovica luigi luisa maddalena manuel manuela marcello marco margherita maria
  marina mario marta martina massimiliano massimo matilde matteo mattia maurizio mauro michela michele
  mirko monica niccolo nicola nicoletta nicolo noemi paola paolo pasquale patrizia pier pierluigi
  piero pietro rachele raffaele raffaella riccardo rita roberta roberto rossella sabrina salvatore
  samuele sandro sara serena sergio silvia silvio simona simone sofia stefania stefano tiziana tiziano
  tommaso umberto valentina valeria valerio vanessa veronica vincenzo vittoria vittorio
  adrien agnes alain alexandre amandine amelie anais anne antoine audrey aurelie aurelien axel
  baptiste benjamin brigitte camille caroline catherine cecile cedric celine charlotte chloe christine
  christophe claire clara clemence corentin damien delphine elise elodie emilie emma emmanuel eric
  estelle fabien fabrice fanny florence florian francoise frederic gaelle gregoire guillaume helene
  hugo ines isabelle jean jeanne jeremy jerome julie julien juliette justine lea loic louise lucie
  ludovic manon margaux marine mathilde matthieu maxime melanie nathalie oceane patrice pauline
  philippe pierre quentin raphael remi romain sandrine sarah sebastien sophie stephane stephanie
  sylvain sylvie theo thibaut valerie veronique virginie xavier yann yves`.split(/\s+/),
);

export function isGivenName(word = ''): boolean {
  return GIVEN_NAMES.has(plainOf(word).replace(/-.*/, ''));
}

/** Whether anyone is given this name, though it may be a family name too. */
export function mayBeGivenName(word: string): boolean {
  if (isGivenName(word)) return true;
  // Loading its lists takes a tenth of a second, and few names need them.
  const { getGender } = createRequire(import.meta.url)(
    'gender-detection-from-name',
  ) as typeof Lists;
  return [word, plainOf(word)].some((one) => getGender(one.replace(/-.*/, '')) !== 'unknown');
}
