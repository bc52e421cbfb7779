/** Swagger UI, as a bundle of its own. */
import SwaggerUI from "swagger-ui-dist/swagger-ui-es-bundle.js";

/** @import {Row} from "../../plots/words.js" */

const nothing = () => null;

/** The page has its own title and its own way of signing in, and talks to one server. */
const withoutDuplicates = () => ({
  components: { InfoContainer: nothing, ServersContainer: nothing, AuthorizeBtnContainer: nothing, authorizeOperationBtn: nothing },
});

/**
 * The contract gives a route's many options as one object, for which Swagger UI shows JSON with invented values, and
 * then sends its lists as text. So each member becomes a parameter of its own, which starts blank.
 * @param {Row} contract
 */
function withSeparateOptions(contract) {
  const resolved = (/** @type {Row} */ part) => part?.$ref?.split("/").slice(1).reduce((/** @type {Row} */ holder, /** @type {string} */ key) => holder[key], contract) ?? part;
  for (const operation of Object.values(contract.paths).flatMap(Object.values)) {
    if (!operation.parameters) continue;
    operation.parameters = operation.parameters.map(resolved).flatMap((/** @type {Row} */ parameter) => {
      const members = parameter.in === "query" && resolved(parameter.schema)?.properties;
      if (!members) return parameter;
      return Object.entries(members).map(([name, { description = "", default: usual, ...schema }]) =>
        ({ name, in: "query", description: usual === undefined ? description : `${description} If blank: ${usual}.`, schema }));
    });
  }
  return contract;
}

const separatingOptions = () => ({
  statePlugins: { spec: { wrapActions: { updateJsonSpec: (/** @type {(contract: Row) => unknown} */ update) => (/** @type {Row} */ contract) => update(withSeparateOptions(contract)) } } },
});

/** Swagger UI leaves some controls without a name, and its scrolling text out of the keyboard's reach. @param {HTMLElement} place */
function mendAccess(place) {
  for (const text of place.querySelectorAll("pre:not([tabindex])")) text.setAttribute("tabindex", "0");
  for (const control of place.querySelectorAll(":is(input, select, textarea):not([aria-label])")) {
    const parameter = control.closest("[data-param-name]")?.getAttribute("data-param-name");
    control.setAttribute("aria-label", parameter ?? (control.matches("select") ? "Example" : "Request body"));
  }
}

/** @param {HTMLElement} place @param {string} url Of the contract. @param {() => Record<string, string>} headers For each request. */
export function showContract(place, url, headers) {
  new MutationObserver(() => mendAccess(place)).observe(place, { childList: true, subtree: true });
  SwaggerUI({
    domNode: place,
    url,
    validatorUrl: null,
    defaultModelsExpandDepth: -1,
    syntaxHighlight: false,
    plugins: [withoutDuplicates, separatingOptions],
    showMutatedRequest: false, // which would put the token on the screen
    requestInterceptor(/** @type {{url: string, headers: Record<string, string>}} */ request) {
      if (new URL(request.url, location.href).origin === location.origin) Object.assign(request.headers, headers());
      return request;
    },
  });
}
