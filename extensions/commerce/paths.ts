/** The pages, inside a shop, that mails and payment providers send shoppers to. A theme serves them. */
export const shopperPaths = {
  confirmation: (orderId: string): string =>
    `/checkout/confirmation/${encodeURIComponent(orderId)}`,
  cancelPayment: (orderId: string): string => `/checkout/cancel/${encodeURIComponent(orderId)}`,
  customerOrder: (orderId: string): string => `/user/orders/${encodeURIComponent(orderId)}`,
  resetPassword: (token: string): string => `/reset-password?token=${token}`,
};
