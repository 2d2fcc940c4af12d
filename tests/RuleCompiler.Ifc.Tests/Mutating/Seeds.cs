namespace RuleCompiler.Ifc.Tests.Mutating;

/// <summary>Sound inputs that use much of their format in few lines.</summary>
internal static class Seeds
{
    public const string Express = """
        (* A remark (* in a remark *) *)
        SCHEMA IFC4_GREEN '{ 1 0 }';
        CONSTANT Most : INTEGER := 3; END_CONSTANT;
        TYPE IfcLabel = STRING(255) FIXED; END_TYPE;
        TYPE IfcLengthMeasure = REAL; END_TYPE;
        TYPE IfcPositiveLengthMeasure = IfcLengthMeasure; WHERE Positive : SELF > 0.; END_TYPE; -- to the line's end
        TYPE IfcCompoundPlaneAngleMeasure = LIST [3:4] OF INTEGER; END_TYPE;
        TYPE Habit = EXTENSIBLE ENUMERATION OF (CLIMBING, TRAILING); END_TYPE;
        TYPE IfcValue = SELECT (IfcLabel, IfcLengthMeasure, Habit); END_TYPE;
        ENTITY IfcRoot ABSTRACT SUPERTYPE OF (ONEOF (IfcObjectDefinition, IfcPropertySet));
          GlobalId : STRING; OwnerHistory, Name, Description : OPTIONAL IfcLabel;
          UNIQUE Id : GlobalId;
        END_ENTITY;
        ENTITY IfcObjectDefinition SUBTYPE OF (IfcRoot); INVERSE Sets : SET OF IfcRoot FOR Name; END_ENTITY;
        ENTITY IfcObject SUBTYPE OF (IfcObjectDefinition); END_ENTITY;
        ENTITY IfcProduct SUBTYPE OF (IfcObject); ObjectPlacement, Representation : OPTIONAL IfcRoot; END_ENTITY;
        ENTITY Planted; Habit : Habit; Rows : ARRAY [1:2] OF OPTIONAL LIST [0:?] OF UNIQUE IfcPositiveLengthMeasure; END_ENTITY;
        ENTITY IfcWall SUBTYPE OF (IfcProduct); Bearing : IfcCompoundPlaneAngleMeasure; Key : BINARY; END_ENTITY;
        ENTITY IfcGreenWall SUBTYPE OF (IfcWall, Planted); SELF\IfcRoot.Name : IfcLabel; Watered : LOGICAL;
          DERIVE SELF\IfcRoot.Description : IfcLabel := 'it''s green';
          WHERE Named : EXISTS(Name);
        END_ENTITY;
        ENTITY IfcPropertySingleValue; Name : IfcLabel; NominalValue : IfcValue; END_ENTITY;
        ENTITY IfcPropertySet SUBTYPE OF (IfcRoot); HasProperties : SET [1:?] OF IfcPropertySingleValue; END_ENTITY;
        ENTITY IfcRelDefinesByProperties; RelatedObjects : BAG OF IfcObject; RelatingPropertyDefinition : IfcRoot; END_ENTITY;
        FUNCTION Twice (x : REAL) : REAL; RETURN (2 * x); END_FUNCTION;
        END_SCHEMA;
        """;

    public static readonly string OfExpress = TestModel.Wrap(
        """
        #1=IFCGREENWALL('id',$,'North',*,$,$,(1,2,3),"0F",.CLIMBING.,((1.),(2.,3.)),.U.);
        #2=IFCPROPERTYSINGLEVALUE('P',IFCLENGTHMEASURE(2.));
        #3=IFCPROPERTYSET('set',$,'S',$,(#2));
        #4=IFCRELDEFINESBYPROPERTIES((#1),#3);
        #5=(IFCROOT('b',$,$,$)PLANTED(.TRAILING.,()));
        """,
        "IFC4_GREEN");

    /// <summary>Every kind of unit, property, material, classification and relation.</summary>
    public static readonly string Values = TestModel.Wrap("""
        #1=IFCPROJECT('p',$,'T\X\FCr \X2\D83DDE00\X0\ \X4\0001F600\X0\ \PE\\S\4 it''s',$,$,$,$,$,#2);
        #2=IFCUNITASSIGNMENT((#3,#4,#6,#8,#11));
        #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        #4=IFCCONVERSIONBASEDUNIT($,.AREAUNIT.,'square foot',#5);
        #5=IFCMEASUREWITHUNIT(IFCREAL(0.0929),#12);
        #6=IFCCONVERSIONBASEDUNITWITHOFFSET($,.THERMODYNAMICTEMPERATUREUNIT.,'Celsius',#7,273.15);
        #7=IFCMEASUREWITHUNIT(IFCREAL(1.),#13);
        #8=IFCDERIVEDUNIT((#9,#10),.TEMPERATUREGRADIENTUNIT.,$);
        #9=IFCDERIVEDUNITELEMENT(#6,1);
        #10=IFCDERIVEDUNITELEMENT(#3,-1);
        #11=IFCMONETARYUNIT('EUR');
        #12=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);
        #13=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.);
        #14=IFCSITE('s',$,'Site',$,$,$,$,$,.ELEMENT.,(22,30,0,5),(-1,-2,-3),10.);
        #15=IFCBUILDING('b',$,'House',$,$,#50);
        #16=IFCBUILDINGSTOREY('l',$,'Level',$,$,$,$,$,$,3000.);
        #17=IFCSPACE('r',$,'Room');
        #18=IFCWALL('w',$,'Wall',$,'Own',#53,$,$,.USERDEFINED.); /* a comment */
        #19=IFCWALLTYPE('t',$,'Type',$,$,(#20,#31),$,$,'Kind',.SOLIDWALL.);
        #20=IFCPROPERTYSET('ps',$,'S',$,(#21,#22,#24,#25,#26,#27,#28));
        #21=IFCPROPERTYSINGLEVALUE('A',$,IFCLENGTHMEASURE(2.E3),#3);
        #22=IFCPROPERTYENUMERATEDVALUE('B',$,(IFCLABEL('x'),IFCBOOLEAN(.T.)),#23);
        #23=IFCPROPERTYENUMERATION('E',(IFCLABEL('x')),#4);
        #24=IFCPROPERTYLISTVALUE('C',$,(IFCREAL(1.),IFCTEMPERATUREGRADIENTMEASURE(2.)),#8);
        #25=IFCPROPERTYBOUNDEDVALUE('D',$,IFCTHERMODYNAMICTEMPERATUREMEASURE(20.),IFCINTEGER(1),$,IFCREAL(3.));
        #26=IFCPROPERTYTABLEVALUE('E',$,(IFCREAL(1.)),(IFCAREAMEASURE(2.)),$,#3,#4,$);
        #27=IFCPROPERTYREFERENCEVALUE('F',$,$,#34);
        #28=IFCCOMPLEXPROPERTY('G',$,'use',(#21,#24));
        #29=IFCELEMENTQUANTITY('q',$,'S',$,$,(#30));
        #30=IFCQUANTITYAREA('A',$,$,9.,$);
        #31=IFCDOORLININGPROPERTIES('d',$,'Lining',$,100.);
        #32=IFCRELDEFINESBYPROPERTIES('r1',$,$,$,(#17,#18),IFCPROPERTYSETDEFINITIONSET((#20,#29)));
        #33=IFCRELDEFINESBYTYPE('r2',$,$,$,(#18),#19);
        #34=IFCMATERIAL('Brick',$,'Masonry');
        #35=IFCMATERIALLAYER(#34,240.,$);
        #36=IFCMATERIALLAYERSET((#35),'Layers',$);
        #37=IFCRELASSOCIATESMATERIAL('r3',$,$,$,(#19),#36);
        #38=IFCMATERIALPROPERTIES('M',$,(#21),#34);
        #39=IFCCLASSIFICATION($,$,$,'Costs');
        #40=IFCCLASSIFICATIONREFERENCE($,'33','Walls',#39);
        #41=IFCRELASSOCIATESCLASSIFICATION('r4',$,$,$,(#18),#40);
        #42=IFCRELAGGREGATES('r5',$,$,$,#15,(#16));
        #43=IFCRELAGGREGATES('r6',$,$,$,#16,(#17));
        #44=IFCRELCONTAINEDINSPATIALSTRUCTURE('r7',$,$,$,(#18,#46),#16);
        #45=IFCRELSPACEBOUNDARY('r8',$,$,$,#17,#18);
        #46=IFCPIPESEGMENT('pipe',$,$,$,$,#50);
        #47=IFCDISTRIBUTIONPORT('port');
        #48=IFCRELNESTS('r9',$,$,$,#46,(#47));
        #49=IFCRELCONNECTSPORTS('r10',$,$,$,#47,#47);
        #50=IFCLOCALPLACEMENT($,#51);
        #51=IFCAXIS2PLACEMENT3D(#52,$,$);
        #52=IFCCARTESIANPOINT((0.,0.,1.));
        #53=IFCGRIDPLACEMENT(#54,#54);
        #54=IFCVIRTUALGRIDINTERSECTION((#55,#56),(1.,2.,3.));
        #55=IFCGRIDAXIS('A',#57,.T.);
        #56=IFCGRIDAXIS('1',#58,.F.);
        #57=IFCPOLYLINE((#59,#60));
        #58=IFCPOLYLINE((#59,#61));
        #59=IFCCARTESIANPOINT((0.,0.));
        #60=IFCCARTESIANPOINT((1.,0.));
        #61=IFCCARTESIANPOINT((0.,1.));
        #62=IFCGRID('g',$,$,$,$,#50,$,(#55),(#56),$,$);
        #63=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,#3);
        #64=IFCMAPCONVERSION($,#63,500.,600.,7.,0.6,0.8,1.);
        """);
}
