// Holds requests against Discord's own API description, when `npm run check:discord -- FILE` has named it.
import { appendFileSync, readFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";

const { DISCORD_OPENAPI: file, DISCORD_OPENAPI_TALLY: tally } = process.env;
const description = file && JSON.parse(readFileSync(file, "utf8"));
const ajv = new Ajv2020({ strict: false, validateFormats: false });
if (description) ajv.addSchema(description, "discord");

/** Those with fewer blanks first, so that `/users/@me` is not taken for a user's id. */
const paths = Object.keys(description?.paths ?? {})
  .sort((a, b) => a.split("{").length - b.split("{").length)
  .map((path) => ({ path, pattern: new RegExp(`^/api/v10${path.replace(/{(\w+)}/g, "(?<$1>[^/]+)")}$`) }));

function faultsAt(pointer: (string | number)[], value): string[] {
  const escaped = pointer.map((part) => encodeURIComponent(String(part).replaceAll("/", "~1")));
  const validate = ajv.getSchema(`discord#/paths/${escaped.join("/")}/schema`);
  return validate(value) ? [] : [ajv.errorsText(validate.errors.slice(0, 6))];
}

function parameterFaults(pointer: string[], parameters = [], given): string[] {
  return parameters.flatMap(({ name, required, schema }, n) => {
    if (!(name in given)) return required ? [`${name} is required`] : [];
    return faultsAt(
      [...pointer, "parameters", n],
      schema.type === "integer" ? Number(given[name]) : given[name],
    );
  });
}

/** What the description has against a request. */
export function checkRequest(verb: string, url: URL, { query, body }): string[] {
  if (!description) return [];
  const method = verb.toLowerCase();
  const address = decodeURIComponent(url.pathname);
  const found = paths.find(({ path, pattern }) => pattern.test(address) && description.paths[path][method]);
  if (!found) return [`${verb} ${address} is not in the API description`];
  const { path, pattern } = found;
  const { parameters, requestBody } = description.paths[path][method];
  const known = (parameters ?? []).map(({ name }) => name);
  appendFileSync(tally, `${verb} ${path}\n`);
  return [
    ...parameterFaults([path], description.paths[path].parameters, pattern.exec(address).groups ?? {}),
    ...parameterFaults([path, method], parameters, query),
    ...Object.keys(query).flatMap((name) => (known.includes(name) ? [] : `${name} is no parameter`)),
    ...(requestBody ? faultsAt([path, method, "requestBody", "content", "application/json"], body) : []),
  ].map((fault) => `${verb} ${path} breaks the API description: ${fault}`);
}
