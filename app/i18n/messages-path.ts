export const MESSAGES_PATH = "/__front-commerce/messages/";

export const messagesPathOf = (locale: string): string => `${MESSAGES_PATH}${locale}.json`;
