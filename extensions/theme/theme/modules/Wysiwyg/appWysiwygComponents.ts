/** Override this file to give your own Wysiwyg types a component, by GraphQL type name. */
export default {};
