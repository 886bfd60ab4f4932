import type { ResolveHook } from "node:module";

const isOurs = (specifier: string): boolean => specifier.startsWith("@tulipa-ts/");

/** A hook of Node's loader: where one of our packages is not installed, take the copy that is running. */
export const resolveSync: ResolveHook = (specifier, context, next) => {
  try {
    return next(specifier, context);
  } catch (error) {
    if (!isOurs(specifier)) throw error;
    return next(specifier, { ...context, parentURL: import.meta.url });
  }
};

/** The same, for a Node without `registerHooks`. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    if (!isOurs(specifier)) throw error;
    return next(specifier, { ...context, parentURL: import.meta.url });
  }
};
