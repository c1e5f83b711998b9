/** An extension that brings a platform's content overrides this file, and leaves the app's free. */
export default {};
