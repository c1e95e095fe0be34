// Finds the line of a syntax error for a formatter that names none, such as dprint's plugin of biome.

/** An error may start with a heading, and may go on to further complaints. */
const firstSentence = (error = "") => error.split("\n").find((line) => line.trim().split(" ").length > 2);

/**
 * Gives the first line at which the text so far has the same error, if one line is to blame.
 * @param errorOf formats a text, and gives the tool's complaint about it
 */
export async function lineOfError(
  text: string,
  error: string,
  errorOf: (text: string) => Promise<string | undefined>,
): Promise<number | undefined> {
  const failsAlike = async (part: string) =>
    firstSentence(await errorOf(`${part}\n`)) === firstSentence(error);
  // An error that an empty text has too is not about the text. One that an added line changes is about the text's
  // end, and a sound part of the text could have it as well.
  if ((await failsAlike("")) || !(await failsAlike(`${text}\n) ] }`))) return undefined;
  const lines = text.split("\n");
  let [sound, broken] = [0, lines.length];
  while (broken - sound > 1) {
    const middle = (sound + broken) >> 1;
    if (await failsAlike(lines.slice(0, middle).join("\n"))) broken = middle;
    else sound = middle;
  }
  return broken;
}
