using System.Globalization;
using System.Text;

namespace RuleCompiler.Tool.Tests.Support;

/// <summary>A door of a <see cref="DoorModel"/>. Its width is in millimetres, and null if the model does not give it.</summary>
internal sealed record Door(string Name, double? Width, string Type = "Flush");

/// <summary>A model of nothing but typed doors, whose GlobalIds follow from their names.</summary>
internal static class DoorModel
{
    public static string IdOf(string name) => name.PadLeft(22, '0');

    /// <param name="doors">The doors.</param>
    /// <param name="project">The name that its GlobalId comes from.</param>
    /// <param name="inInches">Its unit of length, which is otherwise the millimetre.</param>
    /// <param name="firstId">Another export has other STEP ids.</param>
    public static string Of(IEnumerable<Door> doors, string project = "P", bool inInches = false, int firstId = 100)
    {
        var text = new StringBuilder($"""
            ISO-10303-21;
            HEADER;
            FILE_SCHEMA(('IFC4'));
            ENDSEC;
            DATA;
            #1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
            #2=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(25.4),#1);
            #3=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'inch',#2);
            #4=IFCUNITASSIGNMENT((#{(inInches ? 3 : 1)}));
            #5=IFCPROJECT('{IdOf(project)}',$,'Doors',$,$,$,$,$,#4);

            """);
        var id = firstId;
        foreach (var door in doors)
        {
            var width = (door.Width / (inInches ? 25.4 : 1))?.ToString("0.0#####", CultureInfo.InvariantCulture) ?? "$";
            text.Append(CultureInfo.InvariantCulture, $"""
                #{id}=IFCDOOR('{IdOf(door.Name)}',$,'{door.Name}',$,$,$,$,$,$,{width},$,$,$);
                #{id + 1}=IFCDOORTYPE('{IdOf($"T{door.Name}")}',$,'{door.Type}',$,$,$,$,$,$,.DOOR.,.NOTDEFINED.,$,$);
                #{id + 2}=IFCRELDEFINESBYTYPE('{IdOf($"R{door.Name}")}',$,$,$,(#{id}),#{id + 1});

                """);
            id += 3;
        }

        return text.Append("ENDSEC;\nEND-ISO-10303-21;\n").ToString();
    }
}
