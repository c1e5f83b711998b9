// Mails and payment providers lead to these too: they are `shopperPaths` of the commerce extension.

export const confirmationPath = (id: string): string =>
  `/checkout/confirmation/${encodeURIComponent(id)}`;

export const cancelPaymentPath = (id: string): string =>
  `/checkout/cancel/${encodeURIComponent(id)}`;

export const customerOrderPath = (id: string): string => `/user/orders/${encodeURIComponent(id)}`;
