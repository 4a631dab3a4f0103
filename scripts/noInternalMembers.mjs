/** An ESLint rule against members marked `@internal`, which the published declarations leave out. */
export const noInternalMembers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { getTypeAtLocation } = context.sourceCode.parserServices;
    const check = (owner, key) => {
      const member = getTypeAtLocation(owner).getNonNullableType().getProperty(key.name);
      if (!member?.getJsDocTags().some(({ name }) => name === 'internal')) return;
      context.report({ node: key, message: `A game's own source cannot use ${key.name}: it is internal.` });
    };
    return {
      'MemberExpression[computed=false]': ({ object, property }) => check(object, property),
      'ObjectPattern > Property[computed=false]': ({ parent, key }) => check(parent, key),
    };
  },
};
