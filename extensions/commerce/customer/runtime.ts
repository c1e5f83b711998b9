import { createGraphQLRuntime } from "devanture/graphql";
import { checkCount } from "../catalog/arguments";
import { mutation } from "../refusals/answer";
import { partOf } from "../shopper/backends";
import { currentCustomer, type LoggedIn } from "./current";
import { logIn, logOut, register } from "./login";
import {
  changePassword,
  deleteAccount,
  isResetLinkValid,
  requestPasswordReset,
  resetPassword,
} from "./password";
import * as profile from "./profile";
import { addToWishlist, readWishes, removeFromWishlist } from "./wishlist";

const MAX_PAGE = 100_000;
const MAX_PAGE_SIZE = 50;

export default createGraphQLRuntime({
  resolvers: {
    Query: {
      customer: (_root, _args, context) => currentCustomer(context),
      isResetLinkValid: (_root, link: { token: string; email?: string | null }, context) =>
        isResetLinkValid(link, context),
    },
    Mutation: {
      register: mutation(register, { EMAIL_UNAVAILABLE: "email", WEAK_PASSWORD: "password" }),
      logIn: mutation(logIn),
      logOut: mutation(logOut),
      requestPasswordReset: mutation(requestPasswordReset),
      resetPassword: mutation(resetPassword, { WEAK_PASSWORD: "password" }),
      changePassword: mutation(changePassword, {
        WRONG_PASSWORD: "currentPassword",
        WEAK_PASSWORD: "newPassword",
      }),
      deleteAccount: mutation(deleteAccount, { WRONG_PASSWORD: "password" }),
      updateCustomer: mutation(profile.updateCustomer),
      saveAddress: mutation(profile.saveAddress),
      deleteAddress: mutation(profile.deleteAddress),
      addToWishlist: mutation(addToWishlist),
      removeFromWishlist: mutation(removeFromWishlist),
    },
    CustomerResult: { customer: (_result, _args, context) => currentCustomer(context) },
    Customer: {
      async addresses({ token }: LoggedIn, _args, context) {
        const addresses = await partOf(context, "Customers").addresses(token);
        return addresses.toSorted((a, b) => Number(b.isDefault) - Number(a.isDefault));
      },
      async orders({ token }: LoggedIn, args: { page: number; pageSize: number }, context) {
        const page = checkCount("page", args.page, MAX_PAGE);
        const pageSize = checkCount("pageSize", args.pageSize, MAX_PAGE_SIZE);
        const list = await partOf(context, "Customers").orders(token, page, pageSize);
        return { ...list, page, pageCount: Math.ceil(list.total / pageSize) };
      },
      wishlist: async ({ token }: LoggedIn, _args, { services, loaders }) =>
        loaders.Catalog.products((await services.DI.Wishlist?.skus(token)) ?? []),
      wishes: ({ token }: LoggedIn, _args, context) => readWishes(context, token),
    },
  },
});
