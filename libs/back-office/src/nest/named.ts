/** Gives a class that is made at run time the name that Nest's logs and a debugger show. */
export function named<Class extends object>(made: Class, name: string): Class {
  return Object.defineProperty(made, 'name', { value: name });
}
