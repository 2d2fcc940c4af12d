namespace RuleCompiler.Schema.Express;

/// <summary>Reads the types and entities of an EXPRESS schema.</summary>
internal sealed class ExpressReader
{
    private static readonly string[] SectionEnds = ["DERIVE", "INVERSE", "UNIQUE", "WHERE", "END_ENTITY"];

    private static readonly string[] BuiltInTypes =
        ["BINARY", "BOOLEAN", "ENUMERATION", "INTEGER", "LOGICAL", "NUMBER", "REAL", "SELECT", "STRING"];

    private readonly ExpressTokens _tokens;

    private ExpressReader(ExpressTokens tokens) => _tokens = tokens;

    public static SchemaDeclaration Read(string text, string path) => new ExpressReader(new(text, path)).ReadSchema();

    private SchemaDeclaration ReadSchema()
    {
        _tokens.Expect("SCHEMA");
        var name = _tokens.ExpectName();
        List<TypeDeclaration> types = [];
        List<EntityDeclaration> entities = [];
        while (true)
        {
            _tokens.SkipTo("TYPE", "ENTITY", "END_SCHEMA");
            if (_tokens.Accept("TYPE"))
            {
                types.Add(ReadType());
            }
            else if (_tokens.Accept("ENTITY"))
            {
                entities.Add(ReadEntity());
            }
            else
            {
                return new(name, types, entities);
            }
        }
    }

    private TypeDeclaration ReadType()
    {
        var name = _tokens.ExpectName();
        _tokens.Expect("=");
        _tokens.Accept("EXTENSIBLE");
        _tokens.Accept("GENERIC_ENTITY");
        var hasItems = _tokens.At("ENUMERATION", "SELECT");
        var type = ReadTypeReference();
        _tokens.Accept("OF");
        var items = hasItems && _tokens.At("(") ? ReadBracketedNames() : [];
        _tokens.SkipPast("END_TYPE");
        return new(name, type, items);
    }

    private EntityDeclaration ReadEntity()
    {
        var name = _tokens.ExpectName();
        List<string> supertypes = [];
        _tokens.SkipTo("SUBTYPE", ";");
        if (_tokens.Accept("SUBTYPE"))
        {
            _tokens.Expect("OF");
            supertypes = ReadBracketedNames();
        }

        _tokens.SkipPast(";");
        var attributes = ReadExplicitAttributes();
        var derived = _tokens.Accept("DERIVE") ? ReadRedeclaredNames() : [];
        _tokens.SkipPast("END_ENTITY");
        return new(name, supertypes, attributes, derived);
    }

    private List<AttributeDeclaration> ReadExplicitAttributes()
    {
        List<AttributeDeclaration> attributes = [];
        for (; !_tokens.At(SectionEnds); _tokens.SkipPast(";"))
        {
            // A redeclared attribute keeps the place that its supertype gave it.
            if (!_tokens.At("SELF"))
            {
                var names = ReadNames();
                _tokens.Expect(":");
                var type = ReadTypeReference();
                attributes.AddRange(names.Select(name => new AttributeDeclaration(name, type)));
            }
        }

        return attributes;
    }

    private List<string> ReadRedeclaredNames()
    {
        List<string> names = [];
        for (; !_tokens.At(SectionEnds); _tokens.SkipPast(";"))
        {
            if (_tokens.Accept("SELF"))
            {
                _tokens.SkipPast(".");
                names.Add(_tokens.ExpectName());
            }
        }

        return names;
    }

    private TypeReference ReadTypeReference()
    {
        var isList = false;
        _tokens.Accept("OPTIONAL");
        while (_tokens.Accept("LIST", "SET", "ARRAY", "BAG"))
        {
            isList = true;
            _tokens.SkipPast("OF");
            _tokens.Accept("OPTIONAL");
            _tokens.Accept("UNIQUE");
        }

        var isBuiltIn = _tokens.At(BuiltInTypes);
        var name = _tokens.ExpectName();
        return new(isBuiltIn ? name.ToUpperInvariant() : name, isList);
    }

    private List<string> ReadBracketedNames()
    {
        _tokens.Expect("(");
        var names = ReadNames();
        _tokens.Expect(")");
        return names;
    }

    private List<string> ReadNames()
    {
        List<string> names = [_tokens.ExpectName()];
        while (_tokens.Accept(","))
        {
            names.Add(_tokens.ExpectName());
        }

        return names;
    }
}
