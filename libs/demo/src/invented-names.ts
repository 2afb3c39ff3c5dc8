const STARTS =
  'Arv Brin Cald Dor Elm Fenn Gal Hav Isk Jor Kest Lum Marr Norv Ost Pell Quar Ross Sel Torv Ulm Vesp Wend'.split(' ');
const ENDS = 'ane elle ick ora undy esk ion aro wick ath ova und ister'.split(' ');
const TRADES =
  'Energy Steel Foods Retail Telecom Airlines Chemicals Motors Media Paper Shipping Health Power Mining Homes Rail Packaging'.split(
    ' ',
  );

const pick = (words: readonly string[], index: number): string => words[index % words.length] ?? '';

/** The lists' lengths share no factor, so the first 5,083 names all differ. */
export function inventedName(index: number, legalForm: string): string {
  return `${pick(STARTS, index)}${pick(ENDS, index)} ${pick(TRADES, index)} ${legalForm}`;
}
