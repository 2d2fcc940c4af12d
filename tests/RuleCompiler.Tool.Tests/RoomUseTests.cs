using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

public sealed class RoomUseTests : Workspace
{
    private const string Skipped = "2 of 4 rooms not recognised";

    private readonly string _model;
    private readonly string _pack;

    public RoomUseTests()
    {
        _model = Write("flat.ifc", """
            ISO-10303-21;
            HEADER;
            FILE_SCHEMA(('IFC4'));
            ENDSEC;
            DATA;
            #1=IFCSPACE('0000000000000000000001',$,'1',$,$,$,$,'Stue',.ELEMENT.,$,$);
            #2=IFCSPACE('0000000000000000000002',$,'2',$,$,$,$,'Den 1',.ELEMENT.,$,$);
            #3=IFCSPACE('0000000000000000000003',$,'3',$,$,$,$,'Den 2',.ELEMENT.,$,$);
            #4=IFCSPACE('0000000000000000000004',$,'4','Lounge','Office',$,$,'East',.ELEMENT.,$,$);
            ENDSEC;
            END-ISO-10303-21;
            """);
        _pack = Write("rules.snl", "Item living\n  There is no LivingRoom.\nItem named\n  Every Space its Name exists.\n");
    }

    [Fact]
    public void A_room_of_no_known_use_is_unknown_in_the_words_of_the_map()
    {
        var check = Rulec("check", _model, "-p", Write("uses.snl", "Item uses\n  Apply KnownUses(Space).\n"), "--format", "json");

        var reasons = check.Rules[0].GetProperty("findings").EnumerateArray().Select(finding => finding.GetProperty("reason"));
        Assert.Equal(["Den 1", "Den 2"], check.NamesWith("unknown"));
        Assert.All(reasons, reason => Assert.StartsWith("its name tells no use", reason.GetString(), StringComparison.Ordinal));
    }

    [Fact]
    public void Text_json_and_the_page_say_how_many_rooms_were_skipped_and_why_a_room_counts()
    {
        var text = Rulec("check", _model, "-p", _pack, "--report", PathOf("report.html")).Output;
        var json = Rulec("check", _model, "-p", _pack, "--format", "json");

        Assert.Contains(Skipped, text, StringComparison.Ordinal);
        Assert.Contains("a LivingRoom, by 'Stue'", text, StringComparison.Ordinal);
        Assert.Contains(Skipped, File.ReadAllText(PathOf("report.html")), StringComparison.Ordinal);
        Assert.Equal(2, json.Json.GetProperty("rooms").GetProperty("unrecognised").GetInt32());
        Assert.Equal("a LivingRoom, by 'Stue'", json.Rules[0].GetProperty("findings")[0].GetProperty("countsAs").GetString());
    }

    [Fact]
    public void Rules_that_do_not_depend_on_uses_say_nothing_of_them()
    {
        var outcome = Rulec("check", _model, "-p", _pack, "--only", "named", "--format", "json");

        Assert.False(outcome.Json.TryGetProperty("rooms", out _));
    }

    [Theory]
    [InlineData("Rooms: 2 of 4 recognised\n")]
    [InlineData("  \"Den 1\": not recognised\n")]
    [InlineData("  \"Stue\": a LivingRoom\n")]
    [InlineData("  \"East\": an Office, by 'Office'\n")]
    public void Integrity_lists_each_name_with_what_it_was_taken_for(string line) =>
        Assert.Contains(line, Rulec("integrity", _model, "-p", _pack).Output, StringComparison.Ordinal);

    [Fact]
    public void The_starter_map_adds_the_other_rooms_once_it_is_filled_in()
    {
        var map = PathOf("ours.yaml");
        Rulec("integrity", _model, "-p", _pack, "--write-map", map);
        Assert.Contains(Skipped, Rulec("check", _model, "-p", _pack, "--map", map).Output, StringComparison.Ordinal);

        File.WriteAllText(map, File.ReadAllText(map).Replace("# \"Den\": []", "\"Den\": [LivingRoom]", StringComparison.Ordinal));

        Assert.Equal(["Stue", "Den 1", "Den 2"], LivingRoomsWith(map));
    }

    [Fact]
    public void A_project_s_own_room_name_steers_the_kinds()
    {
        var map = Write("ours.yaml", "properties:\n  roomName: { of: Space, from: Description }\n");

        Assert.Equal(["East"], LivingRoomsWith(map));
    }

    [Fact]
    public void Asking_for_two_uses_is_no_contradiction()
    {
        var rules = Write("both.snl", "If Bedroom is LivingRoom Then Bedroom its Name exists.");

        Assert.Empty(Rulec("check", _model, "-p", rules).Error);
    }

    private List<string?> LivingRoomsWith(string map) =>
        Rulec("check", _model, "-p", _pack, "--map", map, "--format", "json").NamesWith("fail");
}
