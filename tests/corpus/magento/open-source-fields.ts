/**
 * What we may use, under the module of github.com/magento/magento2 that brings the type. Before you
 * add a name, find it in that repository's `etc/schema.graphqls` files.
 */
export const OPEN_SOURCE = {
  GraphQl: {
    Money: "value currency",
    ComplexTextValue: "html",
    FilterEqualTypeInput: "eq in",
    FilterRangeTypeInput: "from to",
    FilterStringTypeInput: "eq",
  },
  StoreGraphQl: {
    StoreConfig: `
      base_url base_link_url base_media_url base_static_url secure_base_url secure_base_link_url
      secure_base_media_url secure_base_static_url store_code locale`,
    Query: "storeConfig availableStores",
  },
  DirectoryGraphQl: {
    Country: "id available_regions",
    Region: "id code name",
    Currency: "exchange_rates",
    ExchangeRate: "currency_to rate",
    Query: "countries currency",
  },
  CmsGraphQl: {
    CmsPage: `
      identifier title content content_heading meta_title meta_description`,
    CmsBlocks: "items",
    CmsBlock: "identifier title content",
    Query: `
      cmsPage cmsPage(identifier) cmsPage(id) cmsBlocks cmsBlocks(identifiers)`,
    StoreConfig: "cms_home_page",
  },
  UrlRewriteGraphQl: {
    UrlRewrite: "url",
    RoutableInterface: "redirect_code relative_url",
    EntityUrl: "type relative_url",
    Query: "route route(url) urlResolver urlResolver(url)",
  },
  CatalogGraphQl: {
    ProductInterface: `
      sku name url_key url_suffix url_rewrites stock_status small_image description
      short_description meta_title meta_description image media_gallery categories
      related_products price_range updated_at`,
    MediaGalleryInterface: "url label position disabled",
    CategoryResult: "items",
    CategoryInterface: `
      uid name url_path url_suffix description image position product_count include_in_menu
      is_anchor children_count level`,
    CategoryTree: "children",
    Products: "aggregations items total_count",
    Aggregation: "attribute_code label options",
    AggregationOptionInterface: "value label count",
    PriceRange: "minimum_price maximum_price",
    ProductPrice: "final_price regular_price",
    ProductAttributeSortInput: "price name",
    Query: `
      categories categories(filters) categories(pageSize) products products(filter)
      products(search) products(pageSize) products(sort) products(currentPage)`,
    CategoryFilterInput: "category_uid",
  },
  ConfigurableProductGraphQl: {
    ConfigurableCartItem: "configurable_options configured_variant",
    SelectedConfigurableOption: "option_label value_label",
    ConfigurableProduct: "variants configurable_options",
    ConfigurableVariant: "attributes product",
    ConfigurableAttributeOption: "code uid",
    ConfigurableProductOptions: "attribute_code label position values",
    ConfigurableProductOptionsValues: "uid label swatch_data",
  },
  GroupedProductGraphQl: {
    GroupedProduct: "items",
    GroupedProductItem: "qty position product",
  },
  SwatchesGraphQl: {
    SwatchDataInterface: "value",
  },
  CustomerGraphQl: {
    Customer: "addresses email firstname lastname",
    CustomerAddress: `
      id default_shipping default_billing firstname lastname company street city postcode
      country_code telephone region_id region`,
    CustomerAddressRegion: "region",
    CustomerToken: "token",
    RevokeCustomerTokenOutput: "result",
    CustomerOutput: "customer",
    Mutation: `
      createCustomerAddress createCustomerAddress(input) updateCustomerAddress
      updateCustomerAddress(id) updateCustomerAddress(input) deleteCustomerAddress
      deleteCustomerAddress(id) generateCustomerToken generateCustomerToken(email)
      generateCustomerToken(password) revokeCustomerToken createCustomerV2
      createCustomerV2(input) updateCustomerV2 updateCustomerV2(input) changeCustomerPassword
      changeCustomerPassword(currentPassword) changeCustomerPassword(newPassword) resetPassword
      resetPassword(email) resetPassword(resetPasswordToken) resetPassword(newPassword)
      deleteCustomer requestPasswordResetEmail requestPasswordResetEmail(email)`,
    Query: "customer",
    StoreConfig: "minimum_password_length required_character_classes_number",
    CustomerCreateInput: "email firstname lastname password",
    CustomerUpdateInput: "firstname lastname",
    CustomerAddressInput: `
      firstname lastname company street city postcode country_code telephone region
      default_shipping default_billing`,
    CustomerAddressRegionInput: "region region_code region_id",
  },
  SalesGraphQl: {
    CustomerOrderSortInput: "sort_field sort_direction",
    CustomerOrders: "total_count items",
    CustomerOrder: `
      number created_at shipping_method payment_methods shipping_address billing_address items
      total`,
    OrderPaymentMethod: "type name",
    OrderAddress: `
      firstname lastname company street city postcode country_code telephone region_id region`,
    OrderItemInterface: `
      product_sku product_name product_url_key product_sale_price selected_options
      quantity_ordered quantity_invoiced quantity_shipped quantity_canceled quantity_refunded`,
    OrderItemOption: "label value",
    OrderTotal: "subtotal total_shipping total_tax grand_total discounts shipping_handling",
    ShippingHandling: "amount_including_tax",
    Customer: `
      orders orders(filter) orders(currentPage) orders(pageSize) orders(scope) orders(sort)`,
    CustomerOrdersFilterInput: "number",
  },
  QuoteGraphQl: {
    Mutation: `
      createEmptyCart addProductsToCart addProductsToCart(cartId) addProductsToCart(cartItems)
      updateCartItems updateCartItems(input) applyCouponToCart applyCouponToCart(input)
      removeCouponFromCart removeCouponFromCart(input) mergeCarts mergeCarts(source_cart_id)
      mergeCarts(destination_cart_id) setShippingAddressesOnCart
      setShippingAddressesOnCart(input) setBillingAddressOnCart setBillingAddressOnCart(input)
      setShippingMethodsOnCart setShippingMethodsOnCart(input) setPaymentMethodOnCart
      setPaymentMethodOnCart(input) setGuestEmailOnCart setGuestEmailOnCart(input) placeOrder
      placeOrder(input)`,
    Query: "customerCart cart cart(cart_id)",
    Cart: `
      id is_virtual applied_coupons items shipping_addresses prices available_payment_methods
      billing_address email`,
    AppliedCoupon: "code",
    CartItemInterface: "uid quantity errors product prices",
    CartItemError: "code",
    CartItemPrices: "price price_including_tax row_total row_total_including_tax",
    ShippingCartAddress: "selected_shipping_method available_shipping_methods",
    SelectedShippingMethod: "carrier_code method_code price_excl_tax price_incl_tax",
    CartPrices: `
      subtotal_excluding_tax subtotal_including_tax grand_total discounts applied_taxes`,
    Discount: "amount",
    CartTaxItem: "amount",
    AddProductsToCartOutput: "cart user_errors",
    CartUserInputError: "code message",
    Error: "code message",
    UpdateCartItemsInput: "cart_id cart_items",
    UpdateCartItemsOutput: "cart",
    ApplyCouponToCartInput: "cart_id coupon_code",
    ApplyCouponToCartOutput: "cart",
    RemoveCouponFromCartInput: "cart_id",
    RemoveCouponFromCartOutput: "cart",
    AvailablePaymentMethod: "code title",
    CartAddressInterface: "country region postcode",
    CartAddressCountry: "code",
    CartAddressRegion: "code",
    AvailableShippingMethod: `
      available carrier_code method_code carrier_title method_title price_excl_tax
      price_incl_tax`,
    SetShippingAddressesOnCartInput: "cart_id shipping_addresses",
    ShippingAddressInput: "address",
    SetShippingAddressesOnCartOutput: "cart",
    SetBillingAddressOnCartInput: "cart_id billing_address",
    BillingAddressInput: "address",
    SetBillingAddressOnCartOutput: "cart",
    SetShippingMethodsOnCartInput: "cart_id shipping_methods",
    SetShippingMethodsOnCartOutput: "cart",
    SetPaymentMethodOnCartInput: "cart_id payment_method",
    PaymentMethodInput: "code",
    SetPaymentMethodOnCartOutput: "cart",
    SetGuestEmailOnCartInput: "cart_id email",
    SetGuestEmailOnCartOutput: "cart",
    PlaceOrderInput: "cart_id",
    PlaceOrderOutput: "order",
    Order: "order_number",
    CartItemInput: "sku quantity selected_options",
    CartItemUpdateInput: "cart_item_uid quantity",
    ShippingMethodInput: "carrier_code method_code",
    CartAddressInput: `
      firstname lastname company street city postcode country_code telephone region region_id
      save_in_address_book`,
  },
};
