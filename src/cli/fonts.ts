// Whether this host's fonts can draw the names in its leagues.
import { list } from "../base/words.js";
import type { Finding } from "../chat/doctor.js";
import { loadLettering } from "../views/pictures/canvas.js";

/** Font packages of Debian and Ubuntu. A character needs the first package whose pattern it fits. */
const PACKAGES = [
  {
    name: "fonts-noto-cjk",
    draws: "Chinese, Japanese and Korean",
    sample: "王김",
    fits: /[\p{scx=Han}\p{sc=Hangul}\p{scx=Hiragana}\p{scx=Katakana}]/u,
  },
  {
    name: "fonts-noto-color-emoji",
    draws: "emoji",
    sample: "🐯",
    fits: /[\p{Extended_Pictographic}\p{Emoji_Component}]/u,
  },
  { name: "fonts-noto-core", draws: "Thai, Indian and other scripts", sample: "สर", fits: /./u },
];

/** Checks that every name can be drawn. A missing font that no name needs yet is mentioned, but is no fault. */
export async function checkFonts(names: readonly string[]): Promise<Finding> {
  const { canDraw } = (await loadLettering()).regular;
  const undrawn = (text: string): string[] => [...text].filter((character) => !canDraw(character));
  const failing = names.filter((name) => undrawn(name).length > 0);
  const wanted = new Set(
    failing.flatMap(undrawn).map((character) => PACKAGES.find(({ fits }) => fits.test(character))),
  );
  const lacking = PACKAGES.filter((one) =>
    failing.length > 0 ? wanted.has(one) : undrawn(one.sample).length > 0,
  );
  const install = `apt install ${lacking.map(({ name }) => name).join(" ")}`;
  if (failing.length === 0) {
    const later = ` For ${lacking.map(({ draws }) => draws).join("; ")}: ${install}`;
    return { ok: true, text: `Pictures can draw every name so far.${lacking.length > 0 ? later : ""}` };
  }
  const shown = failing.length > 3 ? [...failing.slice(0, 3), `${failing.length - 3} more`] : failing;
  return {
    ok: false,
    advisory: true,
    text: `No font here can draw ${list(shown)}, so pictures use Latin letters and leave out emoji.`,
    fix: `Install the Noto fonts and restart the bot. On Debian or Ubuntu: ${install}`,
  };
}
